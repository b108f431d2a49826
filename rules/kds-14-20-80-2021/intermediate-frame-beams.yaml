standard: KDS 14 20 80
version: "2021"
evidence: text
