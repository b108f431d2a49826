standard: KDS 14 20 74
version: "2021"
evidence: text
