standard: KDS 41 19 00
version: "2022"
evidence: text
