name: TEST DECIMAL
operation: test_decimal
rule: >-
  The digits and the sign are tested for validity.
cc: {0: valid, 1: sign invalid, 2: a digit invalid, 3: both}
restricted: [constrained]
instructions:
  TP: {opcode: EBC0, format: RSL-a, facility: etf-2, operands: [S1 in mem p8*L1]}
examples:
  - {insn: TP, fields: {L1: 1}, in: [0x1A23], cc: 3}
