"""What inputs look like, and how to make more of them."""
