standard: KDS 11 80 05
version: "2020"
evidence: text
