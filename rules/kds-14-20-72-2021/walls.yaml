standard: KDS 14 20 72
version: "2021"
evidence: text
