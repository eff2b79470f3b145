name: BRANCH AND SET AUTHORITY
operation: branch_and_set_authority
rule: >-
  With base authority it saves the key, key mask, state and return address in the DUCT, takes the key and mask in
  R1, and branches to R2 in the problem state. With reduced authority it restores them.
system: true
recipe: set_authority
changes: [psw, controls, tables]
exceptions:
  - {pic: 0x02, ending: suppressed, when: 'in the problem state the PSW-key mask lacks the key'}
  - {pic: 0x13, ending: suppressed, when: 'R2 is 0 with base authority, or is not with reduced authority'}
restricted: [always]
instructions:
  BSA: {opcode: B25A, format: RRE, facility: base, operands: [R1 inout gr x64, R2 in gr x64]}
examples:
  - {insn: BSA, in: [0x0F000030, 0x21000], given: {psw: 0x0000000180000000, c2: 0x40000, c3: 0xFFFF0000},
     then: {psw: 0x0031000180000000, c3: 0x0F000000}, stored: {0x40014: FFFF0008, 0x40020: 0000000000020004}}
