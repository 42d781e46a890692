"""The optimized XY-cut of Meunier (2005), with ruling lines."""
