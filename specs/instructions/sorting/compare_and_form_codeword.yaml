name: COMPARE AND FORM CODEWORD
operation: compare_and_form_codeword
rule: >-
  Two keys are compared from the index in register 2 up to the limit in the address, two bytes at a time, or six
  in the 64-bit mode. Register 2 gets the next index and the unit of the key that loses, complemented unless the
  address is odd, and register 1 the key that wins. Equal keys give register 3 with its sign bit on.
recipe: codeword
resumes: interruptible
cc: {0: equal, 1: first key wins, 2: third key wins and the registers are exchanged}
allowances: [early-access]
exceptions:
  - {pic: 0x06, ending: suppressed, when: register 1 or 2 or 3 is odd}
restricted: [constrained]
instructions:
  CFC: {opcode: B21A, format: S, facility: base,
        operands: [S2 in code x15, (GR1) in mem x8*? boundary=2 advances, (GR3) in mem x8*? boundary=2 advances,
                   GR2 inout gr x64]}
examples:
  - {insn: CFC, mode: 31, in: [2, 0x11112222, 0x11113333, 0], out: [0x0004CCCC], cc: 1}
