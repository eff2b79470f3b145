name: COMPARE (HFP)
operation: hfp_compare
rule: >-
  The operands are equal if their difference is zero, as SUBTRACT NORMALIZED forms it with one guard digit.
computes: difference
cc: {0: equal, 1: first operand low, 2: first operand high}
restricted: [constrained, without-f]
instructions:
  CER: {opcode: 39, format: RR, facility: base, operands: [R1 in fpr h32, R2 in fpr h32]}
  CE:  {opcode: 79, format: RX-a, facility: base, operands: [R1 in fpr h32, S2 in mem h32]}
  CDR: {opcode: 29, format: RR, facility: base, operands: [R1 in fpr h64, R2 in fpr h64]}
  CD:  {opcode: 69, format: RX-a, facility: base, operands: [R1 in fpr h64, S2 in mem h64]}
  CXR: {opcode: B369, format: RRE, facility: base, operands: [R1 in fpr h128, R2 in fpr h128]}
examples:
  - {insn: CER, in: [0x46000001, 0x41100001], cc: 0}
  - {insn: CER, in: [0x46000001, 0x41110000], cc: 1}
