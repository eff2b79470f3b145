name: LOAD AND TRAP
operation: load_and_trap
rule: >-
  The second operand is loaded, and then the instruction traps if the loaded value is zero.
exceptions:
  - {pic: 0x07, dxc: 0xFF, ending: completed, when: the loaded value is zero}
restricted: []
instructions:
  LAT:    {opcode: E39F, format: RXY-a, facility: load-and-trap, operands: [R1 out gr u32, S2 in mem u32]}
  LGAT:   {opcode: E385, format: RXY-a, facility: load-and-trap, operands: [R1 out gr u64, S2 in mem u64]}
  LFHAT:  {opcode: E3C8, format: RXY-a, facility: load-and-trap, operands: [R1 out gr u32@0, S2 in mem u32]}
  LLGFAT: {opcode: E39D, format: RXY-a, facility: load-and-trap, operands: [R1 out gr u64, S2 in mem u32]}
  LLGTAT: {opcode: E39C, format: RXY-a, facility: load-and-trap, operands: [R1 out gr u64, S2 in mem u31]}
examples:
  - {insn: LAT, in: [5], out: [5]}
  - {insn: LGAT, in: [0], out: [0], then: {pic: 7, dxc: 0xFF, ia: 0x20006}}
