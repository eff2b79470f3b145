name: CONVERT FROM ZONED
operation: dfp_from_zoned
rule: >-
  The digits become the significand, with a quantum of one. Zones are ignored, but that the last is the sign if M3
  is 8.
family: dfp
signals: [digits]
restricted: [constrained, without-f]
instructions:
  CDZT: {opcode: EDAA, format: RSL-b, facility: dfp-zoned,
         operands: [R1 out fpr d64, S2 in mem z8*L2 longest=16, M3 in field u4 only=0/8]}
  CXZT: {opcode: EDAB, format: RSL-b, facility: dfp-zoned,
         operands: [R1 out fpr d128, S2 in mem z8*L2 longest=34, M3 in field u4 only=0/8]}
examples:
  - {insn: CDZT, fields: {L2: 2}, in: [0xF132D3, 8], out: [0xA2380000000000A3]}
