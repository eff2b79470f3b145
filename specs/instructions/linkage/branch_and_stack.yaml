name: BRANCH AND STACK
operation: branch_and_stack
rule: >-
  A branch state entry is formed, with the return address from R1 or, if that is 0, the next instruction. Unless
  R2 is 0 it then branches.
system: true
recipe: branch_and_stack
changes: [psw, controls, tables]
signals: [stacking]
exceptions:
  - {pic: 0x13, ending: suppressed, when: 'DAT is off, or the mode is secondary or home'}
restricted: [always]
instructions:
  BAKR: {opcode: B240, format: RRE, facility: base, operands: [R1 in gr x64, R2 in gr x64]}
examples:
  - {insn: BAKR, in: [0x22001, 0x21000], given: {psw: 0x0400000180000000, c1: 0x20, c13: 0x20, c15: 0x40008},
     memory: {0x40008: 09010400}, then: {ia: 0x21000, c15: 0x40130},
     stored: {0x4000C: 0128, 0x400A0: 0000000000021001, 0x400B8: 0000000000022000, 0x40130: 0C0102D8}}
