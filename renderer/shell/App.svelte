<header><h1>Matchscope</h1></header>
