name: HALVE
operation: hfp_halve
rule: >-
  Half the operand is normalized and truncated.
computes: half
signals: [exponent-underflow]
restricted: [constrained, without-f]
instructions:
  HER: {opcode: 34, format: RR, facility: base, operands: [R1 out fpr h32, R2 in fpr h32]}
  HDR: {opcode: 24, format: RR, facility: base, operands: [R1 out fpr h64, R2 in fpr h64]}
examples:
  - {insn: HER, in: [0x41100001], out: [0x40800008]}
