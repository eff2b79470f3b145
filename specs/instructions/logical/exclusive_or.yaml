name: EXCLUSIVE OR
operation: bitwise_xor
rule: >-
  The result is the bitwise EXCLUSIVE OR of the sources. Only the bits of the result count for the condition
  code.
cc: {0: zero, 1: not zero}
restricted: []
instructions:
  XR:   {opcode: 17, format: RR, facility: base, operands: [R1 inout gr u32, R2 in gr u32]}
  XGR:  {opcode: B982, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u64]}
  XRK:  {opcode: B9F7, format: RRF-a, facility: distinct, operands: [R1 out gr u32, R2 in gr u32, R3 in gr u32]}
  XGRK: {opcode: B9E7, format: RRF-a, facility: distinct, operands: [R1 out gr u64, R2 in gr u64, R3 in gr u64]}
  X:    {opcode: 57, format: RX-a, facility: base, operands: [R1 inout gr u32, S2 in mem u32]}
  XY:   {opcode: E357, format: RXY-a, facility: long-disp, operands: [R1 inout gr u32, S2 in mem u32]}
  XG:   {opcode: E382, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u64]}
  XI:   {opcode: 97, format: SI, facility: base, operands: [S1 inout mem u8, I2 in imm u8],
         races: {two-cpus-interlocked-2: set_bit}}
  XIY:  {opcode: EB57, format: SIY, facility: long-disp, operands: [S1 inout mem u8, I2 in imm u8],
         races: {two-cpus-interlocked-2: set_bit}}
  XIHF: {opcode: C06, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32@0, I2 in imm u32]}
  XILF: {opcode: C07, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32, I2 in imm u32]}
examples:
  - {insn: XR, in: [0x0F0F, 0x3C00], out: [0x330F], cc: 1}
  - {insn: XIHF, in: [0, 0], given: {r2: 1}, out: [0], cc: 0}
