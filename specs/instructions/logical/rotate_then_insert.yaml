name: ROTATE THEN INSERT SELECTED BITS
operation: rotate_then_insert
rule: >-
  The second operand is rotated left by I5, and its bits I3 through I4, counted within the first operand and
  wrapping at its end, replace those of the first. When bit 0 of I4 is one, the other bits of the first
  operand become zero. Only RISBG sets the condition code, from the whole result.
cc: {0: zero, 1: less than zero, 2: greater than zero}
restricted: []
instructions:
  RISBG:  {opcode: EC55, format: RIE-f, facility: general-ext,
           operands: [R1 inout gr s64, R2 in gr u64,
                      I3 in field u8 reserved=0xC0, I4 in field u8 reserved=0x40, I5 in field u8]}
  RISBGN: {opcode: EC59, format: RIE-f, facility: misc-ext,
           operands: [R1 inout gr s64, R2 in gr u64,
                      I3 in field u8 reserved=0xC0, I4 in field u8 reserved=0x40, I5 in field u8], cc: []}
  RISBHG: {opcode: EC5D, format: RIE-f, facility: high-word,
           operands: [R1 inout gr u32@0, R2 in gr u64,
                      I3 in field u8 reserved=0xE0, I4 in field u8 reserved=0x60, I5 in field u8], cc: []}
  RISBLG: {opcode: EC51, format: RIE-f, facility: high-word,
           operands: [R1 inout gr u32, R2 in gr u64,
                      I3 in field u8 reserved=0xE0, I4 in field u8 reserved=0x60, I5 in field u8], cc: []}
examples:
  - {insn: RISBG, in: [0, -1, 60, 3, 0], out: [0xF00000000000000F], cc: 1}
  - {insn: RISBG, in: [-1, 0xAB, 48, 0xB7, 8], out: [0xAB00], cc: 2}
  - {insn: RISBHG, in: [-1, 0x12345678, 16, 0x9F, 32], out: [0x5678]}
  - {insn: RISBLG, in: [0, -1, 28, 3, 0], out: [0xF000000F]}
