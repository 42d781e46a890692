"""The signs by which a formula is known."""

RELATION_SIGNS = "=≠≈≡≤≥∝∼≃∈⊂⊆∑∏∫"  # with the large operators, which are as sure a sign
