standard: KDS 41 20 00
version: "2024"
evidence: text
