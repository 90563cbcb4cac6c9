#!/usr/bin/env node
require("../build/osax.js");
