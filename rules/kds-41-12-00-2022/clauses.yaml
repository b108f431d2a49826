standard: KDS 41 12 00
version: "2022"
evidence: text
