name: ADD DECIMAL
operation: add_decimal
rule: >-
  The packed operands are added. The sign is C or D. A zero is plus, unless digits were lost.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
signals: [digits, decimal-overflow]
restricted: [constrained]
instructions:
  AP: {opcode: FA, format: SS-b, facility: base, operands: [S1 inout mem p8*L1, S2 in mem p8*L2]}
examples:
  - {insn: AP, fields: {L1: 1, L2: 0}, in: [0x012F, 0x5B], out: [0x007C], cc: 2}
  - {insn: AP, fields: {L1: 0, L2: 0}, in: [0x9D, 0x1D], out: [0x0D], cc: 3}
