name: LOAD LOGICAL
operation: move
rule: >-
  The second operand, with zeros in all other bit positions, replaces the first.
restricted: []
instructions:
  LLGFR:  {opcode: B916, format: RRE, facility: zarch, operands: [R1 out gr u64, R2 in gr u32]}
  LLGTR:  {opcode: B917, format: RRE, facility: zarch, operands: [R1 out gr u64, R2 in gr u31]}
  LLHR:   {opcode: B995, format: RRE, facility: ext-imm, operands: [R1 out gr u32, R2 in gr u16]}
  LLGHR:  {opcode: B985, format: RRE, facility: ext-imm, operands: [R1 out gr u64, R2 in gr u16]}
  LLCR:   {opcode: B994, format: RRE, facility: ext-imm, operands: [R1 out gr u32, R2 in gr u8]}
  LLGCR:  {opcode: B984, format: RRE, facility: ext-imm, operands: [R1 out gr u64, R2 in gr u8]}
  LLGF:   {opcode: E316, format: RXY-a, facility: zarch, operands: [R1 out gr u64, S2 in mem u32]}
  LLGT:   {opcode: E317, format: RXY-a, facility: zarch, operands: [R1 out gr u64, S2 in mem u31]}
  LLH:    {opcode: E395, format: RXY-a, facility: ext-imm, operands: [R1 out gr u32, S2 in mem u16]}
  LLGH:   {opcode: E391, format: RXY-a, facility: zarch, operands: [R1 out gr u64, S2 in mem u16]}
  LLC:    {opcode: E394, format: RXY-a, facility: ext-imm, operands: [R1 out gr u32, S2 in mem u8]}
  LLGC:   {opcode: E390, format: RXY-a, facility: zarch, operands: [R1 out gr u64, S2 in mem u8]}
  LLHH:   {opcode: E3C6, format: RXY-a, facility: high-word, operands: [R1 out gr u32@0, S2 in mem u16]}
  LLCH:   {opcode: E3C2, format: RXY-a, facility: high-word, operands: [R1 out gr u32@0, S2 in mem u8]}
  LLGFRL: {opcode: C4E, format: RIL-b, facility: general-ext, operands: [R1 out gr u64, RI2 in mem u32 aligned]}
  LLHRL:  {opcode: C42, format: RIL-b, facility: general-ext, operands: [R1 out gr u32, RI2 in mem u16]}
  LLGHRL: {opcode: C46, format: RIL-b, facility: general-ext, operands: [R1 out gr u64, RI2 in mem u16]}
  LLIHF:  {opcode: C0E, format: RIL-a, facility: ext-imm, operands: [R1 out gr u64, I2 in imm u32@0]}
  LLILF:  {opcode: C0F, format: RIL-a, facility: ext-imm, operands: [R1 out gr u64, I2 in imm u32]}
  LLIHH:  {opcode: A5C, format: RI-a, facility: zarch, operands: [R1 out gr u64, I2 in imm u16@0]}
  LLIHL:  {opcode: A5D, format: RI-a, facility: zarch, operands: [R1 out gr u64, I2 in imm u16@16]}
  LLILH:  {opcode: A5E, format: RI-a, facility: zarch, operands: [R1 out gr u64, I2 in imm u16@32]}
  LLILL:  {opcode: A5F, format: RI-a, facility: zarch, operands: [R1 out gr u64, I2 in imm u16]}
examples:
  - {insn: LLGCR, in: [0x80], out: [0x80]}
  - {insn: LLGTR, in: [0x7FFFFFFF], given: {r4: -1}, out: [0x7FFFFFFF]}
  - {insn: LLIHL, in: [0x8001], out: [0x0000800100000000]}
