"""Real tables: what they hold (business, technical), and how they are set (sheet, rules, fit)."""
