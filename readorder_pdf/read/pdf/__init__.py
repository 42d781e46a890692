"""The two PDF front ends, and what they share."""
