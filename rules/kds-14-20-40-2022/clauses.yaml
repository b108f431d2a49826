standard: KDS 14 20 40
version: "2022"
evidence: text
