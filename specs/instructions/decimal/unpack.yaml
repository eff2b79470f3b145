name: UNPACK
operation: unpack
rule: >-
  The halves of the last byte change places, and each other digit gets a byte with the zone F. It goes from right
  to left, and each byte is stored as soon as its digits are fetched. Zeros fill what is left.
restricted: [constrained]
instructions:
  UNPK: {opcode: F3, format: SS-b, facility: base, operands: [S1 out mem u8*L1, S2 in mem u8*L2]}
examples:
  - {insn: UNPK, fields: {L1: 3, L2: 1}, in: [0x123D], out: [0xF0F1F2D3]}
