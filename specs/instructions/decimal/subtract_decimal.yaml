name: SUBTRACT DECIMAL
operation: subtract_decimal
rule: >-
  The second packed operand is subtracted from the first. The sign is C or D. A zero is plus, unless digits were
  lost.
cc: {0: zero, 1: less than zero, 2: greater than zero, 3: overflow}
signals: [digits, decimal-overflow]
restricted: [constrained]
instructions:
  SP: {opcode: FB, format: SS-b, facility: base, operands: [S1 inout mem p8*L1, S2 in mem p8*L2]}
examples:
  - {insn: SP, fields: {L1: 0, L2: 0}, in: [0x5D, 0x5D], out: [0x0C], cc: 0}
