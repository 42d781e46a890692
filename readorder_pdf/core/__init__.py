"""What the stages hand to each other. Nothing here imports the rest of the package."""
