"""Many runs side by side: comparisons of algorithms, and inflow years."""
