name: EXTRACT STACKED REGISTERS
operation: extract_stacked_registers
rule: >-
  The general and access registers from R1 through R2 are loaded from the last state entry.
system: true
recipe: stacked_state
changes: [registers]
signals: [unstacking]
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT is off, or the mode is secondary'}
restricted: [always]
instructions:
  EREG:  {opcode: B249, format: RRE, facility: base, operands: [R1 out gr x32, R2 out gr x32]}
  EREGG: {opcode: B90E, format: RRE, facility: zarch, operands: [R1 out gr x64, R2 out gr x64]}
examples:
  - {insn: EREG, given: {psw: 0x0400000180000000, c1: 0x20, c13: 0x20, c15: 0x40130},
     memory: {0x40020: 1111111122222222, 0x40098: 0400000080000000, 0x400A8: 0000000300000004, 0x400B8: 0000000000021000, 0x40130: 0C},
     out: [0x22222222, 0]}
