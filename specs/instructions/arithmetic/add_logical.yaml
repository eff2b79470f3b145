name: ADD LOGICAL
operation: add_logical
rule: >-
  The operands are added as unsigned numbers of the width of the result; a signed immediate is first sign-
  extended to that width. The carry is the one out of the leftmost bit.
cc: {0: zero and no carry, 1: not zero and no carry, 2: zero and carry, 3: not zero and carry}
restricted: []
instructions:
  ALR:     {opcode: 1E, format: RR, facility: base, operands: [R1 inout gr u32, R2 in gr u32]}
  ALGR:    {opcode: B90A, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u64]}
  ALGFR:   {opcode: B91A, format: RRE, facility: zarch, operands: [R1 inout gr u64, R2 in gr u32]}
  ALRK:    {opcode: B9FA, format: RRF-a, facility: distinct, operands: [R1 out gr u32, R2 in gr u32, R3 in gr u32]}
  ALGRK:   {opcode: B9EA, format: RRF-a, facility: distinct, operands: [R1 out gr u64, R2 in gr u64, R3 in gr u64]}
  ALHHHR:  {opcode: B9CA, format: RRF-a, facility: high-word,
            operands: [R1 out gr u32@0, R2 in gr u32@0, R3 in gr u32@0]}
  ALHHLR:  {opcode: B9DA, format: RRF-a, facility: high-word,
            operands: [R1 out gr u32@0, R2 in gr u32@0, R3 in gr u32]}
  AL:      {opcode: 5E, format: RX-a, facility: base, operands: [R1 inout gr u32, S2 in mem u32]}
  ALY:     {opcode: E35E, format: RXY-a, facility: long-disp, operands: [R1 inout gr u32, S2 in mem u32]}
  ALG:     {opcode: E30A, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u64]}
  ALGF:    {opcode: E31A, format: RXY-a, facility: zarch, operands: [R1 inout gr u64, S2 in mem u32]}
  ALFI:    {opcode: C2B, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u32, I2 in imm u32]}
  ALGFI:   {opcode: C2A, format: RIL-a, facility: ext-imm, operands: [R1 inout gr u64, I2 in imm u32]}
  ALHSIK:  {opcode: ECDA, format: RIE-d, facility: distinct, operands: [R1 out gr u32, R3 in gr u32, I2 in imm s16]}
  ALGHSIK: {opcode: ECDB, format: RIE-d, facility: distinct, operands: [R1 out gr u64, R3 in gr u64, I2 in imm s16]}
  ALSI:    {opcode: EB6E, format: SIY, facility: general-ext, operands: [S1 inout mem u32, I2 in imm s8],
            races: {two-cpus-interlocked: add, two-cpus-interlocked-2: add}}
  ALGSI:   {opcode: EB7E, format: SIY, facility: general-ext, operands: [S1 inout mem u64, I2 in imm s8],
            races: {two-cpus-interlocked: add, two-cpus-interlocked-2: add}}
  ALSIH:   {opcode: CCA, format: RIL-a, facility: high-word, operands: [R1 inout gr u32@0, I2 in imm s32]}
  ALSIHN:  {opcode: CCB, format: RIL-a, facility: high-word, operands: [R1 inout gr u32@0, I2 in imm s32], cc: []}
examples:
  - {insn: ALR, in: [0xFFFFFFFF, 1], out: [0], cc: 2}
  - {insn: ALGFR, in: [1, 0xFFFFFFFF], out: [0x100000000], cc: 1}
  - {insn: ALSI, in: [5, -1], out: [4], cc: 3}
  - {insn: ALSI, in: [0, -1], out: [0xFFFFFFFF], cc: 1}
  - {insn: ALSIHN, in: [1, -1], given: {cc: 1}, out: [0], cc: 1}
