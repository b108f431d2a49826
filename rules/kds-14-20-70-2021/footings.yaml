standard: KDS 14 20 70
version: "2021"
evidence: text
