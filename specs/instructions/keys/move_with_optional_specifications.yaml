name: MOVE WITH OPTIONAL SPECIFICATIONS
operation: move_with_optional_specifications
rule: >-
  Up to 4 KiB are moved; R3 has the true length. A halfword of register 0 for each operand may give it a key and
  an address space.
system: true
recipe: move_with_specifications
cc: {0: at most 4096, 3: more than 4096}
changes: [tables]
exceptions:
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the PSW-key mask lacks the key'}
  - {pic: 0x13, ending: suppressed,
     when: 'DAT is off, the secondary space is used with its control off, or a problem program stores in home'}
restricted: [always]
instructions:
  MVCOS: {opcode: C80, format: SSF, facility: mvcos,
          operands: [S1 in address, S2 in address, R3 in gr x64, GR0 in gr x32]}
examples:
  - {insn: MVCOS, in: [0x30000, 0x40000, 2, 0], given: {psw: 0x0400000180000000, c1: 0x20}, memory: {0x40000: 11 22 33},
     stored: {0x30000: 11 22 00}, cc: 0}
