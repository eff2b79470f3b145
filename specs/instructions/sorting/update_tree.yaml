name: UPDATE TREE
operation: update_tree
rule: >-
  From the node at index register 5 toward the root, each parent whose codeword is higher than that in register 0
  is exchanged with registers 0 and 1. One that is equal goes to registers 2 and 3. Fields are words, or
  doublewords in the 64-bit mode.
recipe: tree
resumes: interruptible
cc: {0: equal codeword found, 1: root passed, 3: register 0 negative}
allowances: [early-access]
exceptions:
  - {pic: 0x06, ending: suppressed, when: register 4 or 5 is not a multiple of the size of a node}
restricted: [constrained]
instructions:
  UPT: {opcode: 0102, format: E, facility: base,
        operands: [(GR4) inout mem x8*? boundary=16, GR0 inout gr x64, GR1 inout gr x64, GR2 out gr x64, GR3 out gr x64,
                   GR5 inout gr x64]}
examples:
  - {insn: UPT, mode: 31, in: [0x00000000000000000000000900000007, 5, 6, 16], cc: 1, then: {r0: 9, r1: 7, r5: 0}}
