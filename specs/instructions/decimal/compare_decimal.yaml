name: COMPARE DECIMAL
operation: compare_decimal
rule: >-
  The packed operands are compared. Zeros of either sign are equal.
cc: {0: equal, 1: first operand low, 2: first operand high}
signals: [digits]
restricted: [constrained]
instructions:
  CP: {opcode: F9, format: SS-b, facility: base, operands: [S1 in mem p8*L1, S2 in mem p8*L2]}
examples:
  - {insn: CP, fields: {L1: 1, L2: 0}, in: [0x000D, 0x0F], cc: 0}
