"""Tables: their grid, and the formats that hold nothing else."""
