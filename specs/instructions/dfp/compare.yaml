name: COMPARE (DFP)
operation: ieee_compare
rule: >-
  The values are compared, whatever their quanta. A NaN is unordered, and a signaling one is invalid.
family: dfp
computes: difference
cc: {0: equal, 1: first operand low, 2: first operand high, 3: unordered}
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  CDTR: {opcode: B3E4, format: RRE, facility: dfp, operands: [R1 in fpr d64, R2 in fpr d64]}
  CXTR: {opcode: B3EC, format: RRE, facility: dfp, operands: [R1 in fpr d128, R2 in fpr d128]}
examples:
  - {insn: CDTR, in: [0x2238000000000001, 0x2234000000000010], cc: 0}
