standard: KDS 11 50 15
version: "2021"
evidence: text
