name: MOVE INVERSE
operation: move_inverse
rule: >-
  The second operand, whose address is that of its rightmost byte, is copied to the first in reverse order.
allowances: [inverse-overlap]
restricted: [constrained]
instructions:
  MVCIN: {opcode: E8, format: SS-a, facility: base, operands: [S1 out mem u8*L, S2 in mem u8*L leftward]}
examples:
  - {insn: MVCIN, fields: {L: 2}, in: [0xC1C2C3], out: [0xC3C2C1]}
