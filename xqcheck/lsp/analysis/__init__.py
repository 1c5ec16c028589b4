"""What the features ask of the code: its tokens, its names and their uses, and its types."""
