name: ZERO AND ADD
operation: zero_and_add
rule: >-
  The second packed operand replaces the first, which is not checked. The sign is C or D. A zero is plus, unless
  digits were lost.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
signals: [digits, decimal-overflow]
allowances: [decimal-overlap]
restricted: [constrained]
instructions:
  ZAP: {opcode: F8, format: SS-b, facility: base, operands: [S1 out mem p8*L1, S2 in mem p8*L2]}
examples:
  - {insn: ZAP, fields: {L1: 1, L2: 0}, in: [0x7B], out: [0x007D], cc: 1}
