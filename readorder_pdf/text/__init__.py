"""What a string looks like: list markers, captions, numbers, sentence ends. Each pattern has one copy, here."""
