name: STORE
operation: move
rule: >-
  A field of the register is stored at the second-operand location.
hosts: [translation]
restricted: []
instructions:
  ST:    {opcode: 50, format: RX-a, facility: base, operands: [R1 in gr u32, S2 out mem u32]}
  STY:   {opcode: E350, format: RXY-a, facility: long-disp, operands: [R1 in gr u32, S2 out mem u32]}
  STG:   {opcode: E324, format: RXY-a, facility: zarch, operands: [R1 in gr u64, S2 out mem u64]}
  STH:   {opcode: 40, format: RX-a, facility: base, operands: [R1 in gr u16, S2 out mem u16]}
  STHY:  {opcode: E370, format: RXY-a, facility: long-disp, operands: [R1 in gr u16, S2 out mem u16]}
  STC:   {opcode: 42, format: RX-a, facility: base, operands: [R1 in gr u8, S2 out mem u8]}
  STCY:  {opcode: E372, format: RXY-a, facility: long-disp, operands: [R1 in gr u8, S2 out mem u8]}
  STFH:  {opcode: E3CB, format: RXY-a, facility: high-word, operands: [R1 in gr u32@0, S2 out mem u32]}
  STHH:  {opcode: E3C7, format: RXY-a, facility: high-word, operands: [R1 in gr u16@16, S2 out mem u16]}
  STCH:  {opcode: E3C3, format: RXY-a, facility: high-word, operands: [R1 in gr u8@24, S2 out mem u8]}
  STRL:  {opcode: C4F, format: RIL-b, facility: general-ext, operands: [R1 in gr u32, RI2 out mem u32 aligned]}
  STGRL: {opcode: C4B, format: RIL-b, facility: general-ext, operands: [R1 in gr u64, RI2 out mem u64 aligned]}
  STHRL: {opcode: C47, format: RIL-b, facility: general-ext, operands: [R1 in gr u16, RI2 out mem u16]}
examples:
  - {insn: ST, in: [0x12345678], out: [0x12345678]}
  - {insn: STCH, given: {r2: 0x0011223344556677}, out: [0x33]}
