standard: KDS 14 20 52
version: "2024"
evidence: text
