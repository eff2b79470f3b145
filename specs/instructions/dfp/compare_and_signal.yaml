name: COMPARE AND SIGNAL (DFP)
operation: ieee_compare_and_signal
rule: >-
  As COMPARE, but a quiet NaN is invalid too.
family: dfp
computes: difference
cc: {0: equal, 1: first operand low, 2: first operand high, 3: unordered}
signals: [invalid]
restricted: [constrained, without-f]
instructions:
  KDTR: {opcode: B3E0, format: RRE, facility: dfp, operands: [R1 in fpr d64, R2 in fpr d64]}
  KXTR: {opcode: B3E8, format: RRE, facility: dfp, operands: [R1 in fpr d128, R2 in fpr d128]}
examples:
  - {insn: KDTR, in: [0x2238000000000001, 0x7C00000000000000], cc: 3, then: {fpc: 0x00800000}}
