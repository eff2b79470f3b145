name: OR
operation: bitwise_or
rule: >-
  The result is the bitwise OR of the sources. Only the bits of the result count for the condition code.
cc: {0: zero, 1: not zero}
restricted: []
instructions:
  OR:   {opcode: 16, format: RR, facility: base, operands: [R1 inout gr u32, R2 in gr u32]}
  OGR:  {opcode: B981, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u64]}
  ORK:  {opcode: B9F6, format: RRF-a, facility: distinct, operands: [R1 out gr u32, R2 in gr u32, R3 in gr u32]}
  OGRK: {opcode: B9E6, format: RRF-a, facility: distinct, operands: [R1 out gr u64, R2 in gr u64, R3 in gr u64]}
  O:    {opcode: 56, format: RX-a, facility: base, operands: [R1 inout gr u32, S2 in mem u32]}
  OY:   {opcode: E356, format: RXY-a, facility: long-disp, operands: [R1 inout gr u32, S2 in mem u32]}
  OG:   {opcode: E381, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u64]}
  OI:   {opcode: 96, format: SI, facility: base, operands: [S1 inout mem u8, I2 in imm u8],
         races: {two-cpus-interlocked-2: set_bit}}
  OIY:  {opcode: EB56, format: SIY, facility: long-disp, operands: [S1 inout mem u8, I2 in imm u8],
         races: {two-cpus-interlocked-2: set_bit}}
  OIHF: {opcode: C0C, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32@0, I2 in imm u32]}
  OILF: {opcode: C0D, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32, I2 in imm u32]}
  OIHH: {opcode: A58, format: RI-a, facility: zarch, operands: [R1 inout gr u16@0, I2 in imm u16]}
  OIHL: {opcode: A59, format: RI-a, facility: zarch, operands: [R1 inout gr u16@16, I2 in imm u16]}
  OILH: {opcode: A5A, format: RI-a, facility: zarch, operands: [R1 inout gr u16@32, I2 in imm u16]}
  OILL: {opcode: A5B, format: RI-a, facility: zarch, operands: [R1 inout gr u16, I2 in imm u16]}
examples:
  - {insn: OR, in: [0x0F0F, 0x3C00], out: [0x3F0F], cc: 1}
  - {insn: OIHF, in: [0, 0], given: {r2: 1}, out: [0], cc: 0}
