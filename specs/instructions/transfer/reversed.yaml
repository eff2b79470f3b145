name: LOAD and STORE REVERSED
operation: move_reversed
rule: >-
  The bytes of the source, in reverse order, replace the result.
restricted: []
instructions:
  LRVR:  {opcode: B91F, format: RRE, facility: n3, operands: [R1 out gr u32, R2 in gr u32]}
  LRVGR: {opcode: B90F, format: RRE, facility: zarch, operands: [R1 out gr u64, R2 in gr u64]}
  LRVH:  {opcode: E31F, format: RXY-a, facility: n3, operands: [R1 out gr u16, S2 in mem u16]}
  LRV:   {opcode: E31E, format: RXY-a, facility: n3, operands: [R1 out gr u32, S2 in mem u32]}
  LRVG:  {opcode: E30F, format: RXY-a, facility: zarch, operands: [R1 out gr u64, S2 in mem u64]}
  STRVH: {opcode: E33F, format: RXY-a, facility: n3, operands: [R1 in gr u16, S2 out mem u16]}
  STRV:  {opcode: E33E, format: RXY-a, facility: n3, operands: [R1 in gr u32, S2 out mem u32]}
  STRVG: {opcode: E32F, format: RXY-a, facility: zarch, operands: [R1 in gr u64, S2 out mem u64]}
examples:
  - {insn: LRVH, in: [0x1234], given: {r2: -1}, then: {r2: 0xFFFFFFFFFFFF3412}}
  - {insn: STRVG, in: [0x0102030405060708], out: [0x0807060504030201]}
