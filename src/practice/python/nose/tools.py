"""The assertions of unittest as functions: `assertAlmostEqual` is `assert_almost_equal`."""

import re
import unittest

_case = unittest.TestCase()
globals().update(
    (re.sub("[A-Z]", r"_\g<0>", name).lower(), getattr(_case, name))
    for name in dir(_case)
    if name.startswith("assert")
)

ok_ = _case.assertTrue
eq_ = assert_equals = _case.assertEqual
assert_not_equals = _case.assertNotEqual
assert_almost_equals = _case.assertAlmostEqual
assert_raises_regexp = _case.assertRaisesRegex
