"""Stands in for nose, of which older courses use only `nose.tools`."""
