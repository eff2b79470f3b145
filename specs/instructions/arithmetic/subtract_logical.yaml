name: SUBTRACT LOGICAL
operation: subtract_logical
rule: >-
  The second unsigned source is subtracted from the first. There is a borrow when the second is the greater.
cc: {1: not zero and borrow, 2: zero and no borrow, 3: not zero and no borrow}
restricted: []
instructions:
  SLR:    {opcode: 1F, format: RR, facility: base, operands: [R1 inout gr u32, R2 in gr u32]}
  SLGR:   {opcode: B90B, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u64]}
  SLGFR:  {opcode: B91B, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u32]}
  SLRK:   {opcode: B9FB, format: RRF-a, facility: distinct, operands: [R1 out gr u32, R2 in gr u32, R3 in gr u32]}
  SLGRK:  {opcode: B9EB, format: RRF-a, facility: distinct, operands: [R1 out gr u64, R2 in gr u64, R3 in gr u64]}
  SLHHHR: {opcode: B9CB, format: RRF-a, facility: high-word,
           operands: [R1 out gr u32@0, R2 in gr u32@0, R3 in gr u32@0]}
  SLHHLR: {opcode: B9DB, format: RRF-a, facility: high-word, operands: [R1 out gr u32@0, R2 in gr u32@0, R3 in gr u32]}
  SL:     {opcode: 5F, format: RX-a, facility: base, operands: [R1 inout gr u32, S2 in mem u32]}
  SLY:    {opcode: E35F, format: RXY-a, facility: long-disp, operands: [R1 inout gr u32, S2 in mem u32]}
  SLG:    {opcode: E30B, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u64]}
  SLGF:   {opcode: E31B, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u32]}
  SLFI:   {opcode: C25, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32, I2 in imm u32]}
  SLGFI:  {opcode: C24, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u64, I2 in imm u32]}
examples:
  - {insn: SLR, in: [0, 1], out: [0xFFFFFFFF], cc: 1}
  - {insn: SLR, in: [0, 0], out: [0], cc: 2}
  - {insn: SLGFI, in: [0x100000000, 0xFFFFFFFF], out: [1], cc: 3}
