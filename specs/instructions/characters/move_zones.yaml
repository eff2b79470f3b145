name: MOVE ZONES
operation: move_zones
rule: >-
  The left four bits of each byte of the second operand replace those of the first, one byte at a time from
  left to right.
restricted: [constrained]
instructions:
  MVZ: {opcode: D3, format: SS-a, facility: base, operands: [S1 inout mem u8*L, S2 in mem u8*L]}
examples:
  - {insn: MVZ, fields: {L: 1}, in: [0xC6D7, 0xF1E2], out: [0xF6E7]}
