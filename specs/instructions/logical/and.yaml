name: AND
operation: bitwise_and
rule: >-
  The result is the bitwise AND of the sources. Only the bits of the result count for the condition code.
cc: {0: zero, 1: not zero}
restricted: []
instructions:
  NR:   {opcode: 14, format: RR, facility: base, operands: [R1 inout gr u32, R2 in gr u32]}
  NGR:  {opcode: B980, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u64]}
  NRK:  {opcode: B9F4, format: RRF-a, facility: distinct, operands: [R1 out gr u32, R2 in gr u32, R3 in gr u32]}
  NGRK: {opcode: B9E4, format: RRF-a, facility: distinct, operands: [R1 out gr u64, R2 in gr u64, R3 in gr u64]}
  N:    {opcode: 54, format: RX-a, facility: base, operands: [R1 inout gr u32, S2 in mem u32]}
  NY:   {opcode: E354, format: RXY-a, facility: long-disp, operands: [R1 inout gr u32, S2 in mem u32]}
  NG:   {opcode: E380, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u64]}
  NI:   {opcode: 94, format: SI, facility: base, operands: [S1 inout mem u8, I2 in imm u8],
         races: {two-cpus-interlocked-2: clear_bit}}
  NIY:  {opcode: EB54, format: SIY, facility: long-disp, operands: [S1 inout mem u8, I2 in imm u8],
         races: {two-cpus-interlocked-2: clear_bit}}
  NIHF: {opcode: C0A, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32@0, I2 in imm u32]}
  NILF: {opcode: C0B, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32, I2 in imm u32]}
  NIHH: {opcode: A54, format: RI-a, facility: zarch, operands: [R1 inout gr u16@0, I2 in imm u16]}
  NIHL: {opcode: A55, format: RI-a, facility: zarch, operands: [R1 inout gr u16@16, I2 in imm u16]}
  NILH: {opcode: A56, format: RI-a, facility: zarch, operands: [R1 inout gr u16@32, I2 in imm u16]}
  NILL: {opcode: A57, format: RI-a, facility: zarch, operands: [R1 inout gr u16, I2 in imm u16]}
examples:
  - {insn: NR, in: [0x0F0F, 0x3C00], out: [0x0C00], cc: 1}
  - {insn: NIHF, in: [0, 0], given: {r2: 1}, out: [0], cc: 0}
